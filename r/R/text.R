# Values as the engine reads them, whatever the locale and OutDec are.
as_text <- function(values) {
  if (is.numeric(values)) {
    return(number_text(as.double(values)))
  }
  if (is.logical(values)) {
    return(tolower(values))
  }
  as_utf8(as.character(values))
}

# Seventeen digits are always exact, but would quote 0.1 as 0.10000000000000001 in a message.
number_text <- function(numbers) {
  short <- sprintf("%.15g", numbers)
  ifelse(as.numeric(short) == numbers, short, sprintf("%.17g", numbers))
}

# Under the C locale, R would take the bytes of a file's name for bad ASCII, and escape them.
# Bytes that are in neither UTF-8 nor the locale's encoding become U+FFFD, by which the engine
# knows the cause.
as_utf8 <- function(text) {
  is_unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  is_native <- Encoding(text) == "unknown" & !validUTF8(text)
  text[is_unmarked] <- iconv(text[is_unmarked], "UTF-8", "UTF-8")
  text[is_native] <- iconv(text[is_native], "", "UTF-8", sub = rawToChar(charToRaw("\ufffd")))
  enc2utf8(text)
}

# path.expand() recodes its text to the locale's encoding, so it is given only the "~" or "~user".
expand_home <- function(text) {
  for (i in which(startsWith(text, "~"))) {
    home <- sub("/.*", "", text[i])
    rest <- substring(text[i], nchar(home) + 1)
    text[i] <- paste0(as_utf8(path.expand(home)), rest)
  }
  text
}
