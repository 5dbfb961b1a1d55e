library(auditorymodel)

expect_refusal <- function(call, cause) {
  line <- tryCatch(call, auditorymodel_error = conditionMessage)
  if (!is.character(line) || !grepl(cause, line) || grepl("\n", line)) {
    stop(deparse(substitute(call)), " gave: ", toString(line))
  }
}

samples <- synth("A4")
expect_refusal(consonance("C4 Q4"), "Q4")
expect_refusal(consonance("absent.wav"), "absent.wav")
expect_refusal(consonance("C4", model = "nonesuch"), "nonesuch")
expect_refusal(consonance("C4", timber = "saw"), "timber")
expect_refusal(consonance("C4", timbre = NA), "timbre")
expect_refusal(consonance("C4", timbre = list(1)), "timbre")
expect_refusal(consonance("C4", "sc"), "model =")
expect_refusal(consonance("C4", rate = 44100), "samples")
expect_refusal(consonance(c("C4", "E4")), "one string")
expect_refusal(consonance(c(60, NA)), "NA")
expect_refusal(consonance(NULL), "A sound is")
expect_refusal(consonance(as.vector(samples)), "rate")
expect_refusal(consonance(numeric(), 44100), "no samples")
expect_refusal(consonance(c(samples, NA), 44100), "finite|NaN|number")
expect_refusal(consonance(samples, -1), "rate")
expect_refusal(consonance(array(0, c(9, 2, 2)), 44100), "matrix")
expect_refusal(pitch(samples, 44100, 3), "needs a name")
expect_refusal(consonance(rbind(c(60, 64), c(60, 67))), "apply")
expect_refusal(consonance(as.integer(samples * 32767), 44100, full_scale = 100), "full scale")
expect_refusal(curve(), "base")
expect_refusal(temperament_keys("nonesuch"), "nonesuch")

line <- tryCatch(consonance(samples, model = "all"), auditorymodel_warning = conditionMessage)
stopifnot("a model that is left out gives a warning" = is.character(line))

# The sweep takes minutes, so only the interrupt can end it before the time limit.
before <- consonance("Cmaj")
system(paste("(sleep 1; kill -INT", Sys.getpid(), ")"), wait = FALSE)
setTimeLimit(elapsed = 20)
outcome <- tryCatch(
  curve(base = 220, step = 10, triads = TRUE, model = "auditory", threads = 1),
  interrupt = function(condition) "interrupted"
)
setTimeLimit()
stopifnot(identical(outcome, "interrupted"), identical(consonance("Cmaj"), before))
