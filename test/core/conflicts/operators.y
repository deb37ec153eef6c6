%token NAME
%%
expr: expr '+' expr | expr '*' expr | NAME;
