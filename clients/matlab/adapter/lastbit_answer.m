function lastbit_answer(cases, results, algorithm)
%LASTBIT_ANSWER Answer the cases that "lastbit verify --emit" wrote.
%   LASTBIT_ANSWER('cases.jsonl', 'results.jsonl', @(c) eig(c.matrix)) calls the function once for each case,
%   and writes a file for "lastbit check results.jsonl". The struct c holds the case's fields by name, and n.
%   Vectors are columns. The fields rows, columns and indices count from 1.
%
%   This file stands alone. It is written for MATLAB R2016b and later, and has been tested in Octave only.

  if strcmp(cases, '-')
    serve(algorithm);
    return
  end
  lines = regexp(fileread(cases), '[^\r\n]+', 'match');
  partial = [results '.partial'];
  file = fopen(partial, 'w');
  if file < 0
    error('lastbit:write', 'cannot write %s', partial);
  end
  for k = 1:numel(lines)
    % The case is copied as text: jsondecode and jsonencode would change its doubles.
    record = jsondecode(lines{k});
    [result, failure] = attempt(algorithm, decode(record.native));
    if ~isempty(failure)
      result = ['null,"error":{"code":"program-failed","message":' jsonencode(failure) '}'];
    end
    fprintf(file, '%s,"result":%s}\n', lines{k}(1:end-1), result);
  end
  if fclose(file) ~= 0
    error('lastbit:write', 'cannot write %s', partial);
  end
  movefile(partial, results);
end

function serve(algorithm)
% The same over standard input and output, for --module and --call.
  global lastbit_note
  disp('{"ready":true}');
  fflush(stdout);
  while true
    try
      % fgetl would wait for more than a line from a pipe.
      line = input('', 's');
    catch
      return
    end
    [result, failure, printed] = attempt(algorithm, decode(jsondecode(line)));
    fprintf(2, '%s', printed);
    fflush(stderr);
    if isempty(failure)
      reply = ['"result":' result];
    else
      reply = ['"error":' jsonencode(failure)];
    end
    fprintf('{%s,"note":%s}\n', reply, jsonencode(char(lastbit_note)));
    fflush(stdout);
  end
end

function [result, failure, printed] = attempt(algorithm, fields)
% Authors leave out semicolons, so what the function prints is captured.
  printed = evalc('[result, failure] = guarded(algorithm, fields);');
end

function [result, failure] = guarded(algorithm, fields)
  result = '';
  failure = '';
  try
    result = encode(outputs(algorithm, fields));
  catch thrown
    failure = ['error: ' thrown.message];
    if ~isempty(thrown.stack) && ~strncmp(thrown.stack(1).name, 'lastbit_', 8)
      failure = sprintf('%s (%s, line %d)', failure, thrown.stack(1).name, thrown.stack(1).line);
    end
  end
end

function value = outputs(algorithm, fields)
% A factorization is asked for as in [Q, R] = qr(A). A function of one output may return a cell or a struct instead.
  if ~isfield(fields, 'lastbit_outputs')
    value = algorithm(fields);
    return
  end
  value = cell(1, fields.lastbit_outputs);
  try
    [value{:}] = algorithm(fields);
  catch thrown
    value = algorithm(fields);
    if ~iscell(value) && ~isstruct(value)
      rethrow(thrown);
    end
  end
end

function value = decode(value)
% Reals come as the hexadecimal digits of doubles, row by row.
  if iscell(value)
    value = cellfun(@decode, value, 'UniformOutput', false);
  elseif isstruct(value) && numel(value) > 1
    value = arrayfun(@decode, value, 'UniformOutput', false);
  elseif isstruct(value) && isfield(value, 'imaginary')
    parts = rmfield(value, 'imaginary');
    value = complex(decode(parts), decode(setfield(parts, 'hex', value.imaginary)));
  elseif isstruct(value) && isfield(value, 'hex')
    sizes = [value.size(:)', 1, 1];
    entries = zeros(0, 1);
    if ~isempty(value.hex)
      entries = hex2num(reshape(value.hex, 16, [])');
    end
    value = cast(permute(reshape(entries, fliplr(sizes)), numel(sizes):-1:1), value.type);
  elseif isstruct(value)
    value = structfun(@decode, value, 'UniformOutput', false);
  end
end

function text = encode(value)
% An array keeps both its dimensions: only the problem says whether one row is a list or a matrix.
  if ischar(value)
    text = jsonencode(value);
  elseif iscell(value)
    text = ['[' strjoin(cellfun(@encode, value(:)', 'UniformOutput', false), ',') ']'];
  elseif isstruct(value)
    member = @(name) [jsonencode(name) ':' encode(value.(name))];
    text = ['{' strjoin(cellfun(member, fieldnames(value)', 'UniformOutput', false), ',') '}'];
  elseif islogical(value) && isscalar(value)
    text = jsonencode(value);
  elseif isnumeric(value)
    % 17 digits name a double exactly.
    entries = double(permute(full(value), ndims(value):-1:1));
    if isreal(value)
      list = sprintf('%.17g,', entries);
    else
      list = sprintf('{"re":%.17g,"im":%.17g},', [real(entries(:))'; imag(entries(:))']);
    end
    list = regexprep(list(1:end-1), {'-?(NaN|NA)', '(-?)Inf'}, {'null', '"$1Infinity"'});
    if isempty(value)
      list = '';
    end
    sizes = sprintf('%d,', size(value));
    text = ['{"size":[' sizes(1:end-1) '],"entries":[' list ']}'];
  else
    error('lastbit:result', 'a result cannot be of class %s', class(value));
  end
end
