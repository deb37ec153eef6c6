Start = _ @Value

Value = @(Object / Array / String / Number / "true" { return true; } / "false" { return false; } / "null" { return null; }) _

Object = "{" _ members:(@String _ ":" _ @Value)|.., "," _| "}" {
  const object = {};
  for (const [key, value] of members) put(object, key, value);
  return object;
}

Array = "[" _ @Value|.., "," _| "]"

String
  = '"' @$[^"\\\x00-\x1f]* '"'
  / quoted:$('"' ([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"') { return unescape(quoted); }

Number = digits:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return +digits; }

_ = [ \t\n\r]*
