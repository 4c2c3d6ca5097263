// With 'throw', the call that breaks the protocol fails, and the method does not run.
import express from 'express';
import { loadSpec } from 'rml-monitor';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit, instrument } from 'rml-monitor/instrument';

export const accounts = {
  closed: [],
  read: (id) => ({ id, balance: 10 }),
  close: (id) => accounts.closed.push(id),
};
instrument(accounts, ['read', 'close'], { prefix: 'accounts' });

function requireAdmin(req, res, next) {
  if (req.get('x-role') !== 'admin') return res.sendStatus(401);
  emit({ event: 'authorised' });
  next();
}

export const app = express();
app.use(rmlMiddleware(loadSpec(new URL('authorise.rml', import.meta.url)), { onViolation: 'throw', status: 403 }));
app.get('/accounts/:id', requireAdmin, (req, res) => res.json(accounts.read(req.params.id)));
// `requireAdmin` has been forgotten here.
app.delete('/accounts/:id', (req, res) => res.json(accounts.close(req.params.id)));
