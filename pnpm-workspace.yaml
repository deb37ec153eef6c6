packages:
  - packages/*
  - examples/*
  - scripts
  - test
allowBuilds:
  esbuild: false
# Only Jison's command line needs these, which the benchmark does not use, and it asks for ranges that pnpm cannot resolve.
overrides:
  jison>cjson: "-"
  jison>nomnom: "-"
  jison-lex>nomnom: "-"
