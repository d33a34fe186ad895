// Takes the reader from a rule's address in one edition to the rule's page, keeping any anchor and switches.
"use strict";

const destination = new URL(document.querySelector("a").href);
if (location.hash) destination.hash = location.hash;
destination.search = location.search;
location.replace(destination);
