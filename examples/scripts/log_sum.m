function script = log_sum()
% log_sum.py in Octave. Give it with --script, and it takes that one's place.
  script.settings = struct('m', 40, 'n', 100, 'k', 5, 'noise', 0.01);
  script.generate = @generate;
  script.TERMS.log_sum = struct('value', @value, 'prox', @prox);
end

function made = generate(settings)
  m = settings.m;
  x = zeros(settings.n, 1);
  x(randperm(settings.n, settings.k)) = sign(randn(settings.k, 1));
  a = randn(2 * m, settings.n) / sqrt(m);
  b = a * x + settings.noise * randn(2 * m, 1);
  made = struct('A', a(1:m, :), 'b', b(1:m), 'truth', x, 'test', struct('A', a(m + 1:end, :), 'b', b(m + 1:end)));
end

function total = value(v, epsilon)
  total = sum(log1p(abs(v(:)) / epsilon));
end

function w = prox(v, step, epsilon)
  t = abs(v);
  root = max(t - epsilon + sqrt(max((t + epsilon).^2 - 4 * step, 0)), 0) / 2;
  w = sign(v) .* root .* (step * log1p(root / epsilon) < root .* (t - root / 2));
end
