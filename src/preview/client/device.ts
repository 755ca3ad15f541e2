// The script that `planchette dev` adds for a phone: live reload, and none of the tools.
import { subscribe } from './api';
import { followUpdate, restorePage } from './reload';

restorePage();
subscribe({ onUpdate: followUpdate, onDisconnect: () => undefined });
