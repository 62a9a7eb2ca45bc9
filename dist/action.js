require('./bundle/index.js')
  .loadAction()
  .then(({ runAction }) => runAction());
