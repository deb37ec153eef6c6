%token NAME
%%
range: '[' opt_name opt_colon opt_name ']';
opt_name: %empty | NAME;
opt_colon: %empty | ':';
