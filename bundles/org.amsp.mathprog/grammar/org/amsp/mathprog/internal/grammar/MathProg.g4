// The model section of GNU MathProg. Data sections have other tokens, and a shape that depends on the declarations,
// so DataReader reads them.
//
// An operand of "sum", "if" or "forall" takes all that it can: where a rule may go on or end, it goes on.
grammar MathProg;

statement
    : setDeclaration
    | parameter
    | variable
    | objective
    | check
    | table
    | solve
    | output
    | constraint
    ;

setDeclaration : 'set' name STRING? indexing? (','? setAttribute)* ';' ;
setAttribute : key='dimen' NUMBER | key=('within' | 'in' | ':=' | 'default') union ;

parameter : 'param' name STRING? indexing? (','? attribute)* ';' ;
variable : 'var' name STRING? indexing? (','? attribute)* ';' ;
attribute
    : key=('integer' | 'binary' | 'logical' | 'symbolic')
    | key=(':=' | 'default' | '<' | '<=' | '=' | '==' | '>=' | '>' | '<>' | '!=') concatenation
    | key='in' union
    ;

objective : key=('minimize' | 'maximize') name STRING? indexing? ':' concatenation ';' ;

constraint
    : (('s.t.' | ('subject' | 'subj') 'to') name | plainName) STRING? indexing? ':'
      concatenation (','? comparison concatenation)+ ';'
    ;

check : 'check' (indexing ':'? | ':')? expression ';' ;

table
    : 'table' name STRING? ('IN' driver ':' (set=name '<' '-')? '[' keys+=name (',' keys+=name)* ']' (',' field)*
    | indexing 'OUT' driver ':' concatenation ('~' name)? (',' concatenation ('~' name)?)*) ';'
    ;
driver : word ','? concatenation (',' concatenation | word ('&' addition)*)* ;
word : STRING | name ;
field : name ('~' name)? ;

solve : 'solve' ';' ;

output
    : 'display' (indexing ':'? | ':')? expression (',' expression)* ';'
    | 'printf' (indexing ':'? | ':')? union (',' union)* (('>' | '>>') concatenation)? ';'
    | 'for' indexing ':'? (statement | '{' statement* '}')
    ;

// Only the declarations tell "{A, B}" from "{1, 2}", and "i in I" from a condition.
indexing : '{' (items+=expression (',' items+=expression)* (':' condition=expression)?)? '}' ;

wholeExpression : expression EOF ;

// From the loosest operators to the tightest.
expression : conjunction (operators+=('or' | '||') conjunction)* ;
conjunction : negation (operators+=('and' | '&&') negation)* ;
negation : ('not' | '!') negation | key=('forall' | 'exists') indexing conjunction | relation ;
relation : union ((comparison | negated=('not' | '!')? key=('in' | 'within')) union)? ;
comparison : '<' | '<=' | '=' | '==' | '>=' | '>' | '<>' | '!=' ;
union : intersection (operators+=('union' | 'diff' | 'symdiff') intersection)* ;
intersection : product (operators+='inter' product)* ;
product : range (operators+='cross' range)* ;
range : concatenation ('..' concatenation ('by' concatenation)?)? ;
concatenation : addition (operators+='&' addition)* ;
addition : term (operators+=('+' | '-' | 'less') term)* ;
term : unary (operators+=('*' | '/' | 'div' | 'mod') unary)* ;
unary : sign=('+' | '-') unary | primary (('^' | '**') unary)? ;

primary
    : (NUMBER | 'Infinity')                                 # numeral
    | STRING                                                # text
    | key=('sum' | 'prod' | 'min' | 'max') indexing term    # iterated
    | 'setof' indexing concatenation                        # setOf
    | name '(' (expression (',' expression)*)? ')'          # call
    | name ('[' concatenation (',' concatenation)* ']')? ('.' suffix=name)?  # reference
    | '(' expression (',' expression)* ')'                  # brackets
    | indexing                                              # braces
    | 'if' expression 'then' union ('else' union)?          # conditional
    ;

// Few words are reserved. Those that start a statement cannot name a constraint that has no "s.t.".
name
    : plainName | 'set' | 'param' | 'var' | 'minimize' | 'maximize' | 'check' | 'table' | 'solve' | 'display'
    | 'printf' | 'for'
    ;
plainName
    : NAME | 'dimen' | 'default' | 'integer' | 'binary' | 'logical' | 'symbolic' | 'subject' | 'subj' | 'to' | 'IN'
    | 'OUT' | 'sum' | 'prod' | 'min' | 'max' | 'setof' | 'forall' | 'exists'
    ;

NAME : [a-zA-Z_] [a-zA-Z_0-9]* ;
// The first point of "1..3" is no decimal point.
NUMBER : ([0-9]+ ('.' {_input.LA(1) != '.'}? [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? ;
STRING : '\'' (~['\r\n] | '\'\'')* '\'' | '"' (~["\r\n] | '""')* '"' ;
COMMENT : ('#' ~[\r\n]* | '/*' .*? '*/') -> channel(HIDDEN) ;
SPACE : [ \t\r\n\f\u000B\u001A\u00A0]+ -> skip ;
OPEN_COMMENT : '/*' ;
STRAY : . ;
