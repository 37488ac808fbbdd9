% Proximal gradient descent for the lasso, as an external method for Octave 7 or later.
task = jsondecode(fileread('task.json'));
load('instance.mat', 'A', 'b');
step = 1 / norm(A)^2;

x = zeros(columns(A), 1);
seconds = 0;
iterates = fopen('iterates.csv', 'w');
for k = 1:task.stop.max_iterations
  tic;
  moved = x - step * (A' * (A * x - b));
  x = sign(moved) .* max(abs(moved) - step * task.set.sigma, 0);
  seconds = seconds + toc;
  fprintf(iterates, '%.17g%s\n', seconds, sprintf(',%.17g', x));
end
fclose(iterates);
