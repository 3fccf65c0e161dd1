-- For wrk: posts one body again and again, and counts the answers that differ from the right one.
-- Arguments: the content type, the body, and the right answer.
local threads = {}
local expected
wrong = 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  wrk.method = "POST"
  wrk.headers["Content-Type"] = args[1]
  wrk.body = args[2]
  expected = args[3]
end

function response(status, _, body)
  if status ~= 200 or body ~= expected then
    wrong = wrong + 1
  end
end

function done(summary)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    failed = failed + thread:get("wrong")
  end
  print(string.format("answers=%d microseconds=%d wrong=%d", summary.requests, summary.duration, failed))
end
