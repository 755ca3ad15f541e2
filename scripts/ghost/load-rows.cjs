// Replaces the content of a blank Ghost database with the rows of an export. Runs on Ghost's own Node.
const fs = require('node:fs');
const path = require('node:path');

const job = JSON.parse(process.argv[2]);
const db = require(path.join(job.ghostDir, 'node_modules', 'better-sqlite3'))(job.db);
const ISO_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const CONTENT_TABLES = [
  'posts',
  'posts_authors',
  'posts_meta',
  'posts_tags',
  'posts_products',
  'tags',
  'users',
  'roles_users',
  'products',
  'benefits',
  'products_benefits',
  'newsletters',
  'custom_theme_settings',
];

function toSql(value) {
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'string' && ISO_DATE.test(value))
    return value.slice(0, 19).replace('T', ' ');
  return value;
}

function insert(table, rows) {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]);
  const statement = db.prepare(
    `insert into ${table} (${columns.map((c) => `"${c}"`)}) values (${columns.map(() => '?')})`,
  );
  for (const row of rows) statement.run(columns.map((column) => toSql(row[column])));
}

function loadContent(data) {
  const roleIds = new Map(db.prepare('select name, id from roles').raw().all());
  const roleNames = new Map(data.roles.map((role) => [role.id, role.name]));
  data.roles_users = data.roles_users.map((row) => ({
    ...row,
    role_id: roleIds.get(roleNames.get(row.role_id)),
  }));
  for (const table of CONTENT_TABLES) {
    db.exec(`delete from ${table}`);
    insert(table, data[table] ?? []);
  }
  for (const { key, value } of data.settings) set(key, value);
}

function addMembers() {
  const tier = db
    .prepare("select id from products where type = 'paid' order by created_at, id")
    .pluck()
    .get();
  ['free', 'paid'].forEach((status, index) => {
    const id = String(index + 1).padStart(24, '0');
    insert('members', [
      {
        id,
        uuid: `00000000-0000-4000-8000-00000000000${index + 1}`,
        transient_id: `member-${status}`,
        email: `${status}@example.com`,
        name: 'Sample Member',
        status,
        created_at: '2024-01-01 00:00:00',
      },
    ]);
    if (status === 'paid') insert('members_products', [{ id, member_id: id, product_id: tier }]);
  });
}

/** A custom integration's key, and the owner's staff access token. */
function addAdminKeys({ integration, staff }) {
  const scalar = (sql) => db.prepare(sql).pluck().get();
  const created_at = '2024-01-01 00:00:00';
  const addKey = (key, holder) => {
    const [id, secret] = key.split(':');
    insert('api_keys', [{ id, secret, type: 'admin', created_at, ...holder }]);
  };
  const [id] = integration.split(':');
  insert('integrations', [{ id, type: 'custom', name: 'Deploy', slug: 'deploy', created_at }]);
  addKey(integration, {
    integration_id: id,
    role_id: scalar("select id from roles where name = 'Admin Integration'"),
  });
  const owner = scalar(
    "select user_id from roles_users join roles on roles.id = role_id where name = 'Owner'",
  );
  db.prepare("update users set status = 'active' where id = ?").run(owner);
  addKey(staff, { user_id: owner });
}

const set = (key, value) =>
  db
    .prepare('update settings set value = ? where key = ?')
    .run(value === null ? null : String(value), key);

db.pragma('foreign_keys = off');
db.transaction(() => {
  if (job.exportFile) loadContent(JSON.parse(fs.readFileSync(job.exportFile, 'utf8')).db[0].data);
  addMembers();
  if (job.adminKeys) addAdminKeys(job.adminKeys);
  set('active_theme', job.theme);
  set('theme_session_secret', job.secret);
  set('explore_ping', 'false');
  db.prepare(
    "update api_keys set secret = ? where type = 'content' and integration_id = (select id from integrations where slug = 'ghost-internal-frontend')",
  ).run(job.key);
})();
