// @ts-check
// All that the site keeps in the browser: records under keys such as [page, 'file', name]. They are a saved
// format, which web/README.md describes.

const version = 1;

/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/** @returns {Promise<IDBDatabase>} */
function openDatabase() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('irg-labs', 1);
    request.onupgradeneeded = () => request.result.createObjectStore('records');
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
}

/**
 * Resolves to the result of the request that `act` makes, once the transaction is complete.
 * @template Result
 * @param {IDBTransactionMode} mode
 * @param {(records: IDBObjectStore) => IDBRequest<Result>} act
 * @returns {Promise<Result>}
 */
async function transact(mode, act) {
  const transaction = (await (opened ??= openDatabase())).transaction('records', mode);
  const request = act(transaction.objectStore('records'));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * @param {string[]} key
 * @param {object} record
 */
export async function put(key, record) {
  await transact('readwrite', (records) => {
    const request = records.put({ version, ...record }, key);
    records.transaction.commit(); // so that it is written even if the tab closes now
    return request;
  });
}

/**
 * The records whose keys start so. Those of a later release are left alone.
 * @param {string[]} start
 * @returns {Promise<any[]>}
 */
export async function all(start) {
  const found = await transact('readonly', (records) => records.getAll(IDBKeyRange.bound(start, [...start, []])));
  return found.filter((record) => record.version <= version);
}

/**
 * @param {string[]} key
 * @param {(record: any) => boolean} mayGo sees the record as it is now, after what other tabs have done
 */
export async function remove(key, mayGo = () => true) {
  await transact('readwrite', (records) => {
    const request = records.get(key);
    request.onsuccess = () => request.result && mayGo(request.result) && records.delete(key);
    return request;
  });
}
