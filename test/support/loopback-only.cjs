// Preloaded into a third-party program, this refuses any connection that would leave the machine.
const { Socket } = require('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = typeof first === 'object' ? first.host : second;
  if (host !== '127.0.0.1') throw new Error(`Refused a connection to ${host}`);
  return connect.apply(this, args);
};
