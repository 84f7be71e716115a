// @ts-check
// A browser loads no modules and no workers for a page that is opened from a folder. It does load this script.
'use strict';

document.documentElement.classList.toggle('unserved', location.protocol === 'file:');
