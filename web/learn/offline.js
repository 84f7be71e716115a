// @ts-check
// The service worker of learn.html. With no network, it answers from what teacher.js has put in the cache.

self.addEventListener('fetch', (/** @type {any} */ event) => event.respondWith(
  fetch(event.request).catch(async () => (await caches.match(event.request, { ignoreSearch: true })) ?? Response.error())));
