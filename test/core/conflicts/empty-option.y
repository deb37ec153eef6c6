%token NAME
%%
block: '{' opt_fields '}';
opt_fields: %empty | fields;
fields: %empty | names;
names: NAME | names ',' NAME;
