// docs/architecture.md describes the fields of a key.

const PRELUDE = `
pcall(redis.replicate_commands)
local key, position, mark = KEYS[1], tonumber(ARGV[1]), ARGV[2]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local names = {'revision', 'seal', 'epoch', 'secrets', 'oldest', 'base', 'head', 'bytes', 'whole', 'busyUntil', 'trimAt', 'askAt'}
local f = {}
for i, value in ipairs(redis.call('HMGET', key, unpack(names))) do
  if i <= 4 then f[names[i]] = value or '' else f[names[i]] = tonumber(value) or 0 end
end
local size = redis.call('HSTRLEN', key, 'state')
local isSealed = f.seal == f.revision .. ':' .. size
local function whole(number) return string.format('%d', number) end
local function entryAt(i) return redis.call('HGET', key, whole(i)) or '' end
local function markAt(i) return f.epoch .. string.sub(entryAt(i), 1, 36) end
local isKnown = isSealed and position >= f.oldest and position <= f.head and markAt(position) == mark
`;

/**
 * Adds an entry, and answers with all that the caller lacks. It is not added if it is there already, as when a client
 * sends it again; if it is late, so that its sender may have given up; or if the caller is behind the snapshot, since the
 * log from there may be gone by the time of a second sending.
 * An empty entry only reads.
 */
export const APPEND = `${PRELUDE}
local entry, notAfter, lifetime = ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5])
if not isSealed and entry == '' then return {whole(now), 0, '', 0, {'', ''}, {}} end
if not isSealed then
  -- The key is new, or its state has been written by a release that keeps no log.
  f.epoch, f.oldest, f.secrets = string.sub(entry, 1, 36), f.base, ''
  f.whole = (size == 0 and f.base == 0) and 1 or 0
  redis.call('HSETNX', key, 'state', '')
  redis.call('HSET', key, 'seal', f.revision .. ':' .. size, 'epoch', f.epoch, 'oldest', whole(f.base), 'whole', f.whole, 'secrets', '')
end
local from, state = position, {}
if not isKnown and f.whole == 1 then from, state = 0, {'', ''}
elseif not isKnown then from, state = f.base, {redis.call('HGET', key, 'state'), f.secrets} end
local entries, isThere = {}, false
for i = from + 1, f.head do
  entries[#entries + 1] = entryAt(i)
  isThere = isThere or entries[#entries] == entry
end
local wantsState = 0
if not isThere and now <= notAfter and from >= f.base and (isKnown or f.whole == 1) then
  f.head, f.bytes = f.head + 1, f.bytes + #entry
  entries[#entries + 1] = entry
  redis.call('HSET', key, whole(f.head), entry, 'head', whole(f.head), 'bytes', whole(f.bytes), 'busyUntil', whole(math.max(f.busyUntil, notAfter)))
  if (f.bytes > math.max(size, 8192) or (size > 0 and f.secrets == '')) and now > math.max(f.trimAt, f.askAt) then
    wantsState = 1
    redis.call('HSET', key, 'askAt', whole(now + 1000))
  end
end
if lifetime > 0 then redis.call('PEXPIRE', key, ARGV[5]) end
return {whole(now), f.head, markAt(f.head), wantsState, state, entries}`;

/** Stores a snapshot. The log is cut at the one before it, which no command that may still be sent again has need of. */
export const COMPACT = `${PRELUDE}
local state, secrets, revision = ARGV[3], ARGV[4], ARGV[5]
if not isKnown or position <= f.base or now <= f.trimAt then return 0 end
for i = f.oldest, f.base - 1 do redis.call('HDEL', key, whole(i)) end
redis.call('HSET', key, 'state', state, 'secrets', secrets, 'revision', revision, 'seal', revision .. ':' .. #state,
  'oldest', whole(f.base), 'base', ARGV[1], 'bytes', 0, 'whole', f.base == 0 and f.whole or 0, 'trimAt', whole(f.busyUntil))
return 1`;

export const SHORTEN = `${PRELUDE}
if isKnown and position == f.head and redis.call('PTTL', key) > tonumber(ARGV[3]) then redis.call('PEXPIRE', key, ARGV[3]) end
return 0`;

export const TIME = `return redis.call('TIME')`;

export const ADD_REMINDER = `
redis.call('ZADD', KEYS[1], 'NX', ARGV[1], ARGV[2])
return redis.call('PEXPIRE', KEYS[1], ARGV[3])`;

/** Puts off those that it gives, so that they come up again if the server dies before it has removed them. */
export const CLAIM_REMINDERS = `
local due = redis.call('ZRANGEBYSCORE', KEYS[1], '-inf', '(' .. ARGV[1], 'LIMIT', 0, 100)
for _, member in ipairs(due) do redis.call('ZADD', KEYS[1], ARGV[2], member) end
return due`;

export const REMOVE_REMINDER = `return redis.call('ZREM', KEYS[1], ARGV[1])`;
