%token NAME
%%
expr: '(' parameters ')' "=>" expr | '(' exprs ')' | NAME;
parameters: parameter | parameters ',' parameter;
exprs: expr | exprs ',' expr;
parameter: NAME;
