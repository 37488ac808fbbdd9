function splitbench_script(script, host)
% Serves a problem's script to splitbench: its generator, terms and measures. The host holds functions of splitbench_host.m.
% A fault of the user's is the answer to its call, so the process goes on to serve other runs.
  if ~isstruct(script)
    error('the function must return a struct with the field generate, TERMS or MEASURES');
  end
  % Message 22 names them by their places, from 0.
  keys = {'value', 'prox', 'gradient', 'lipschitz'};
  host.send(6, {host.bytes_of(describe(script, keys, host))});
  terms = struct2cell(host.field(script, 'TERMS', struct()));
  numbers = [];
  uses = {};
  while true
    [kind, arrays] = host.receive();
    head = arrays{1};
    called = [];
    try
      if kind == 22
        % The head has the use's number, the function, and the step of a proximal map.
        use = uses{numbers == head(1)};
        called = use.term.(keys{head(2) + 1});
        given = [arrays(2:end), num2cell(head(3:end)'), use.further];
        before = tic;
        result = called(given{:});
        host.send(4, {toc(before), result});
      elseif kind == 21
        % The head has the use's number, its term, the variable's shape, and the uses to forget.
        kept = ~ismember(numbers, head(5:end));
        numbers = [numbers(kept), head(1)];
        uses = [uses(kept), {struct('term', terms{head(2) + 1}, 'further', {further(arrays, host)})}];
        host.send(4, {[]});
      elseif kind == 23
        % The head has the instance's number, and the uses to forget.
        kept = ~ismember(numbers, head(2:end));
        numbers = [numbers(kept), head(1)];
        uses = [uses(kept), {named_arrays(arrays, host)}];
        host.send(4, {[]});
      elseif kind == 24
        values = [];
        for each = fieldnames(script.MEASURES)'
          called = script.MEASURES.(each{1}).value;
          values(end + 1) = one_number(each{1}, called(arrays{2}, uses{numbers == head(1)}));
        end
        host.send(4, {values});
      else
        called = script.generate;
        generate(script, arrays, host);
      end
    catch fault
      host.send(5, {host.bytes_of([host.place(fault.stack, place_of(called, host)), ': ', regexprep(fault.message, '\s+', ' ')])});
    end
  end
end

function description = describe(script, keys, host)
% The lines that ProblemScript.java reads.
  description = host.interpreter();
  if isfield(script, 'generate')
    description = [description, sprintf('\ngenerate\t%s', place_of(script.generate, host))];
    settings = host.field(script, 'settings', struct());
    for each = fieldnames(settings)'
      line = host.describe_keyword(each{1}, settings.(each{1}));
      if ~isempty(line)
        description = [description, sprintf('\nsetting\t%s\t', line)];
      end
    end
  end
  terms = host.field(script, 'TERMS', struct());
  for each = fieldnames(terms)'
    description = [description, char(10), describe_term(each{1}, terms.(each{1}), keys, host)];
  end
  measures = host.field(script, 'MEASURES', struct());
  for each = fieldnames(measures)'
    description = [description, char(10), describe_measure(each{1}, measures.(each{1}), host)];
  end
end

function line = describe_measure(name, measure, host)
  if ~isstruct(measure) || ~isa(host.field(measure, 'value', []), 'function_handle')
    error('the measure %s must be a struct with a function, as in struct(''value'', @value, ''better'', ''higher'')', name);
  end
  line = strjoin({'measure', name, strjoin(fieldnames(measure)', ','), host.field(measure, 'better', ''), ...
                  mat2str(host.field(measure, 'rate', false) ~= 0), host.field(measure, 'label', '')}, char(9));
end

function data = named_arrays(arrays, host)
% The second array names them, a line each: the group, the form and the name. Each comes as its shape and its entries.
  data = struct();
  lines = strsplit(host.text_of(arrays{2}), char(10));
  for k = 1:numel(arrays) / 2 - 1
    words = regexp(lines{k}, '^(\S+) (\S+) (.*)$', 'tokens', 'once');
    value = arrays{2 * k + 2};
    if strcmp(words{2}, 'sparse')
      value = spconvert(value);
    end
    if strcmp(words{1}, 'test')
      data.test.(words{3}) = value;
    else
      data.(words{3}) = value;
    end
  end
end

function number = one_number(name, value)
  if ~(isnumeric(value) || islogical(value)) || ~isreal(value) || numel(value) > 1
    error('the measure %s must return one number, but returns a %s %s', name, mat2str(size(value)), class(value));
  end
  number = [full(double(value)), NaN];
  number = number(1);
end

function line = describe_term(name, term, keys, host)
  is_function = @(value) isa(value, 'function_handle');
  if ~isstruct(term) || ~all(cellfun(@(key) is_function(host.field(term, key, @abs)), keys(1:3)))
    error('the term %s must be a struct of functions, as in struct(''value'', @value, ''prox'', @prox)', name);
  end
  count = count_of(host.field(term, 'value', @(v) v));
  % A function with varargin may be given 9 more.
  least = max(1, abs(count) - (count < 0));
  names = ['v', sprintf(',a%d', 1:least - 1 + 9 * (count < 0))];
  bound = host.field(term, 'lipschitz', '');
  if is_function(bound)
    bound = '';
  end
  places = cellfun(@(key) place_of(host.field(term, key, []), host), keys, 'UniformOutput', false);
  line = strjoin([{'term', name, strjoin(fieldnames(term)', ','), mat2str(host.field(term, 'convex', false) ~= 0), ...
                   num2str(bound, 17), num2str(least), regexprep(names, ',a$', '')}, places], char(9));
end

function count = count_of(handle)
% Of its arguments. Octave does not know that of a built-in function.
  try
    count = nargin(handle);
  catch
    count = 1;
  end
end

function found = place_of(handle, host)
% A handle knows its file but not its line, which is looked for.
  found = host.shown;
  if isa(handle, 'function_handle')
    facts = functions(handle);
    file = host.field(facts, 'file', '');
    if ~isempty(file) && isvarname(facts.function)
      source = fileread(file);
      start = regexp(source, ['^[ \t]*function\>[^\n(]*\<', facts.function, '\s*\('], 'once', 'lineanchors');
      if ~isempty(start)
        found = host.place(struct('file', file, 'line', 1 + sum(source(1:start) == 10)), found);
      end
    end
  end
end

function values = further(arrays, host)
% The second array has their forms. Each then comes as its shape and its entries.
  values = arrays(4:2:end);
  is_sparse = strcmp(regexp(host.text_of(arrays{2}), '\S+', 'match'), 'sparse');
  values(is_sparse) = cellfun(@spconvert, values(is_sparse), 'UniformOutput', false);
end

function generate(script, arrays, host)
% The first array names the others, a line each: the group, the form and the name. The seed comes first.
  settings = host.field(script, 'settings', struct());
  lines = strsplit(host.text_of(arrays{1}), char(10));
  for k = 3:numel(arrays)
    words = strsplit(lines{k - 1}, ' ');
    settings.(words{3}) = arrays{k};
    if strcmp(words{2}, 'text')
      settings.(words{3}) = host.text_of(arrays{k});
    elseif strcmp(words{2}, 'flag')
      settings.(words{3}) = arrays{k} ~= 0;
    end
  end
  seed = arrays{2};
  seed_generators(mod(seed, 2^32), floor(seed / 2^32), host.octave);
  given = {settings, seed};
  count = count_of(script.generate);
  made = script.generate(given{1:min(2, count + 99 * (count < 0))});
  if ~isstruct(made) || ~isscalar(made)
    error('generate must return a struct of arrays, but this is a %s %s', mat2str(size(made)), class(made));
  end
  held_out = struct();
  if isstruct(host.field(made, 'test', []))
    held_out = made.test;
    made = rmfield(made, 'test');
  end
  [names, values] = packed('input', made);
  [test_names, test_values] = packed('test', held_out);
  host.send(4, [{[], host.bytes_of(strjoin([names, test_names], char(10)))}, values, test_values]);
end

function seed_generators(low, high, octave)
% Tuning trains on seeds above 2^32, which must not repeat the others. Nor may two generators share their bits.
  if octave
    generators = {@rand, @randn, @rande, @randg, @randp};
    for k = 1:numel(generators)
      generators{k}('state', [low; high; k]);
    end
  else
    rng(mod(low + high * 2^31, 2^32));
  end
end

function [names, values] = packed(group, made)
% A line that names each, and its array. A sparse matrix goes as spconvert takes it.
  names = fieldnames(made)';
  values = struct2cell(made)';
  for k = 1:numel(values)
    form = 'dense';
    if issparse(values{k})
      [i, j, stored] = find(values{k});
      values{k} = [i(:), j(:), stored(:); size(values{k}), 0];
      form = 'sparse';
    end
    names{k} = [group, ' ', form, ' ', names{k}];
  end
end
