/** Start-up is tuned for this version alone: its insides no longer change, and later ones need less. */
export const IS_NODE_20 = process.versions.node.startsWith('20.');
