// CGA text to programs.
#pragma once

#include "cga/compilation.h"

// Each stops at the first error in its text and reports it.
bool compile_successor(Compilation *compilation, SourceText source, Successor *successor);
bool compile_expression(Compilation *compilation, SourceText source, const Expr **expression);

// The same for a definition of a .cga file, whose tokens may start with `with (...)`.
bool compile_rule(Compilation *compilation, const Token *tokens, Successor *successor);
bool compile_function(Compilation *compilation, const Token *tokens, const Expr **expression);
