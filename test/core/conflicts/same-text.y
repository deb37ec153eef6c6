%token NAME
%%
argument: variable | type;
variable: NAME;
type: NAME | NAME '<' type '>';
