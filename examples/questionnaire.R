# Simulates the data inside questionnaire.knwf, into the current folder. No person answered these questions.
set.seed(12)
scales <- list(
  mood = c("sad", "joyless", "guilty", "hopeless"),
  worry = c("nervous", "fearful", "restless", "tense"),
  sleep = c("sleepless", "waking", "tired", "unfocused")
)
items <- unlist(scales, use.names = FALSE)

# Partial correlations: a ring within each scale, and four bridges. Only nervous - sleepless differs between the groups.
network <- function(clinic) {
  weights <- matrix(0, 12, 12, dimnames = list(items, items))
  for (own in scales) weights[cbind(own, own[c(2:4, 1)])] <- c(0.4, 0.15, 0.3, 0.2)
  weights[cbind(c("sad", "joyless", "restless"), c("fearful", "tired", "unfocused"))] <- c(0.2, 0.25, 0.15)
  weights["nervous", "sleepless"] <- if (clinic) 0.33 else 0
  weights + t(weights)
}

# Five answers cut from normal variables. The clinic's are higher, and one in a hundred is missing.
answers <- function(group, n) {
  clinic <- group == "clinic"
  latent <- matrix(rnorm(n * 12), n) %*% chol(cov2cor(solve(diag(12) - network(clinic)))) + 0.5 * clinic
  codes <- matrix(1 + findInterval(latent, c(-0.6, 0.2, 0.9, 1.6)), n, dimnames = list(NULL, items))
  codes[runif(length(codes)) < 0.01] <- NA
  data.frame(group, codes)
}

write.csv(
  rbind(answers("clinic", 500), answers("community", 700)), "answers.csv",
  row.names = FALSE, quote = FALSE, na = ""
)
write.csv(
  data.frame(name = items, scale = rep(names(scales), each = 4)), "scales.csv",
  row.names = FALSE, quote = FALSE
)
