# Prints glmnet's best time on a lasso, at the loosest threshold that reaches the goal.
# Arguments: a file of doubles (A by columns, then b), m, n, sigma, goal, rounds.
suppressMessages(library(glmnet))
words <- commandArgs(trailingOnly = TRUE)
given <- as.list(setNames(as.numeric(words[-1]), c("m", "n", "sigma", "goal", "rounds")))
numbers <- readBin(words[1], "double", given$m * (given$n + 1))
a <- matrix(head(numbers, -given$m), given$m)
b <- tail(numbers, given$m)

fit <- function(thresh) {
  glmnet(a, b, lambda = given$sigma / given$m, standardize = FALSE, intercept = FALSE, thresh = thresh)
}
for (thresh in 10^-seq(4, 20, 0.5)) {
  w <- as.vector(fit(thresh)$beta)
  if (sum((a %*% w - b)^2) / 2 + given$sigma * sum(abs(w)) <= given$goal) {
    cat(min(replicate(given$rounds, system.time(fit(thresh))[["elapsed"]])))
    quit()
  }
}
quit(status = 1)
