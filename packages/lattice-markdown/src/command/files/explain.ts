const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EPIPE: 'its reader has left'
}

/** Why a file could not be read or written, as a clause to follow a colon. */
export function explainFileError(error: unknown): string {
  const {code = '', message} = error as NodeJS.ErrnoException
  return CAUSES[code] ?? message
}
