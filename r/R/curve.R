curve <- function(expr, ..., base = expr, model = NULL) {
  caller <- parent.frame()
  if (missing(base) && missing(expr)) {
    refuse("A curve needs its 'base', in Hz or as a note.")
  }
  if (missing(base) && is_function_of_x(substitute(expr), ...names(), caller)) {
    call <- sys.call()
    call[[1]] <- quote(graphics::curve)
    return(invisible(eval(call, caller)))
  }
  as_table(run_engine("curve", list(base = base, model = model, ...)))
}

# The forms that graphics::curve() draws: a function's name, or an expression in x.
is_function_of_x <- function(expression, option_names, caller) {
  if (is.name(expression)) {
    return(is.function(get0(as.character(expression), caller)))
  }
  is.call(expression) && ("x" %in% all.vars(expression) || "xname" %in% option_names)
}
