%token NAME
%left '-'
%precedence SIGN
%%
program: %empty | program expr;
expr: expr '-' expr | '-' expr %prec SIGN | NAME;
