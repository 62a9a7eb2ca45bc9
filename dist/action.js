require('./lib/bundle.js').runAction();
