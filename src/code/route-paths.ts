const FILE_OF_RESOURCE =
  /(?:^|\/)(?:routes|routers)\/(?:.*\/)?(?!index\.|__init__\.)([a-z][a-z-]*)(?:\.routes?)?\.\w+$/;

/** By custom, the router in `routes/users.js` is mounted at `/users`. */
export const resourceOf = (path: string): string | undefined => FILE_OF_RESOURCE.exec(path)?.[1];
