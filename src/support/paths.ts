// Paths in a tree are relative to its top and use "/". The top itself is "".

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** In lower case and with no dot. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot + 1).toLowerCase() : '';
}

export const inFolder = (folder: string, path: string): string =>
  folder && path ? `${folder}/${path}` : folder + path;

export const isWithin = (folder: string, path: string): boolean =>
  folder === '' || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'));

/** `path` must be within `folder`. */
export const relativeTo = (folder: string, path: string): string => (folder ? path.slice(folder.length + 1) : path);

/** How many leading folders two paths share. */
export function sharedDepth(a: string, b: string): number {
  const others = b.split('/');
  const depth = a.split('/').findIndex((segment, index) => segment !== others[index]);
  return depth === -1 ? a.split('/').length : depth;
}
