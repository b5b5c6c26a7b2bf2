import {vi} from 'vitest'

/** Test files share their modules, so the mocks hold only for one fresh copy of what `load` imports. */
export async function importWithMocks(mocks, load) {
  vi.resetModules()
  for (const [name, mock] of Object.entries(mocks)) vi.doMock(name, () => ({...mock}))
  try {
    return await load()
  } finally {
    for (const name of Object.keys(mocks)) vi.doUnmock(name)
    vi.resetModules()
  }
}
