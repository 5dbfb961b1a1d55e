library(auditorymodel)

setwd(tempdir())
two <- c("sethares", "hutchinson")
ratings <- data.frame(
  id = c("fifth, \"pure\"", "third", "tritone", "second", "semitone"),
  chord = c("C4 G4", "C4 E4", "C4 F#4", "C4 D4", "C4 C#4"),
  rating = c(6.5, 5.25, 3, 2.5, 1)
)
keys <- list(c(60, 67), c(60, 64), c(60, 66), c(60, 62), 60:61)
utils::write.csv(ratings, "ratings.csv", row.names = FALSE)
expected <- evaluate("ratings.csv", two)
agrees <- function(table, ...) isTRUE(all.equal(evaluate(table, two, ...), expected))

values <- vapply(ratings$chord, consonance, 0, model = "sethares")
stopifnot(
  "the correlation is R's own" = abs(expected$pearson[1] - cor(-values, ratings$rating)) < 1e-6,
  "a data frame is its file" = agrees(ratings),
  "a list is its columns" = agrees(as.list(ratings)),
  "a factor is its text" = agrees(data.frame(lapply(ratings, factor))),
  "a list column holds keys" = agrees(list(midi = keys, rating = ratings$rating)),
  "keys are not Hz" = agrees(list(chord = keys, rating = ratings$rating)),
  "keys have any name" = agrees(list(k = keys, rating = ratings$rating), midi_column = "k"),
  "NA is missing" = suppressWarnings(agrees(rbind(ratings, list("unrated", "Cmaj", NA)))),
  "all digits are kept" = agrees(transform(ratings, rating = 1 + rating * 2^-20)),
  "compare takes columns" = identical(compare(ratings, two), compare("ratings.csv", two)),
  "compare has its own sets" = nrow(compare("intervals", two)) == 1
)

old <- options(OutDec = ",")
stopifnot("OutDec has no effect" = agrees(ratings))
options(old)

rows <- batch(ratings, "sethares")
invisible(batch(ratings, "sethares", shard = "1/2", output = "1.csv"))
invisible(batch(ratings, "sethares", shard = "2/2", output = "2.csv"))
stopifnot(
  "ids keep their commas and quotes" = identical(rows$sound, ratings$id),
  "a batch measures each row" = isTRUE(all.equal(rows$value, unname(values), tolerance = 1e-6)),
  "shards are joined" = identical(merge(c("1.csv", "2.csv"), output = "all.csv"), rows),
  "the rows are written" = identical(utils::read.csv("all.csv")$sound, ratings$id),
  "shards may be two arguments" = identical(merge("1.csv", "2.csv", output = "both.csv"), rows),
  "merge is exported" = identical(auditorymodel::merge(c("1.csv", "2.csv")), rows),
  "data frames still merge" = nrow(merge(rows, ratings, by.x = "sound", by.y = "id")) == 5,
  "text still merges" = identical(merge(c("a", "b"), "c"), data.frame(x = c("a", "b"), y = "c"))
)

synth(ratings[-1, ], output = "corpus")
synth("ratings.csv", output = "from-file")
writeLines("not audio", "corpus/broken.wav")
line <- tryCatch(batch("corpus"), auditorymodel_warning = conditionMessage)
rows <- suppressWarnings(batch("corpus"))
stopifnot(
  "a table's rows become files" = length(list.files("from-file")) == 5,
  "a bad file is a warning" = grepl("1 of 5 sounds failed", line),
  "it has a row" = identical(rows$sound[!is.na(rows$error)], "broken.wav"),
  "the others have values" = sum(is.finite(rows$value)) == 4,
  "files are found from here" = batch(list(file = "corpus/third.wav"))$value %in% rows$value
)
