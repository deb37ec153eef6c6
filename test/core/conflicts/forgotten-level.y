%token NAME
%left '+'
%%
expr: expr '+' expr | '-' expr | NAME;
