// As much of the bundlers' interfaces as the plugins use, so that their types need none to be installed.

export interface Resolved {
  readonly id: string;
}

export interface ResolveContext {
  resolve(source: string, importer?: string): Promise<Resolved | null>;
}

export interface LoadContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(error: {
    message: string;
    id: string;
    frame: string;
    loc: { file: string; line: number; column: number };
  }): never;
}

export interface DevServer {
  readonly watcher: { add(path: string): unknown };
  readonly moduleGraph: { getModulesByFile(file: string): ReadonlySet<object> | undefined };
  readonly ws: { send(payload: never): void; on(event: 'connection', listener: () => void): void };
  reloadModule(module: object): Promise<void>;
}

export interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string | undefined; readonly rollupVersion?: string | undefined };
}

/** A plugin for Vite or Rollup. */
export interface CatalogPlugin {
  readonly name: string;
  readonly enforce: 'pre';
  config?(config: { readonly root?: string | undefined }): object;
  configResolved(config: { readonly root: string }): void;
  configureServer(server: DevServer): void;
  buildStart(): void;
  resolveId(this: ResolveContext, source: string, importer: string | undefined): Promise<Resolved | string | null>;
  load(this: LoadContext, id: string): { code: string; map: { mappings: '' } } | null;
  watchChange(path: string): Promise<void>;
}

/** A plugin for webpack or Rspack. Its type needs neither to be installed. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}
