// A throwaway WordPress on loopback. Debian 12's own is too old, so Debian 13's packages are unpacked.
// `DEBIAN_SUITE=sid` takes the newest that Debian has.
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHECKOUT } from '../../package/support/shell.js';
import { freePort, untilItAnswers } from '../../runner/ports.js';

export const SUITE = process.env.DEBIAN_SUITE ?? 'trixie';
const DOWNLOADS = join(tmpdir(), `image-slider-wordpress-packages-${SUITE}`);
const PACKAGES = ['wordpress', 'wordpress-theme-twentytwentyfive', 'libjs-jquery-ui', 'libphp-phpmailer'];
const PHOTOS = ['autumn-ridge', 'dandelions', 'espresso', 'forest-stream'];
const ROOT = 'usr/share/wordpress';

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options });

function download() {
  const cwd = mkdtempSync(`${DOWNLOADS}-`);
  const [mirror] = run('apt-get', ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian']).split('\n');
  mkdirSync(join(cwd, 'lists/partial'), { recursive: true });
  writeFileSync(
    join(cwd, 'sources.list'),
    `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror} ${SUITE} main`,
  );
  const places = {
    'Etc::SourceList': 'sources.list',
    'Etc::SourceParts': 'none',
    'State::Lists': 'lists',
    Cache: '.',
  };
  const apt = Object.entries(places).map(([name, path]) => `-oDir::${name}=${join(cwd, path)}`);
  run('apt-get', [...apt, 'update']);
  run('apt-get', [...apt, 'download', ...PACKAGES], { cwd });
  renameSync(cwd, DOWNLOADS);
}

function unpack(folder) {
  if (!existsSync(DOWNLOADS)) download();
  for (const file of readdirSync(DOWNLOADS))
    if (file.endsWith('.deb')) run('dpkg', ['-x', join(DOWNLOADS, file), folder]);
  // It links to libraries in other packages.
  for (const name of ['php/getid3', 'javascript/lodash', 'javascript/underscore', 'nodejs'])
    symlinkSync(`/usr/share/${name}`, join(folder, 'usr/share', name));
  const root = join(folder, ROOT);
  for (const name of ['plugins', 'uploads', 'themes'])
    mkdirSync(join(root, 'wp-content', name), { recursive: true });
  // A browser asks for it once, and would log that it is missing.
  writeFileSync(join(root, 'favicon.ico'), '');
}

const databaseOptions = (folder) => [
  '--no-defaults',
  `--datadir=${folder}/db`,
  `--user=${userInfo().username}`,
  '--innodb-log-file-size=8M',
  '--innodb-flush-log-at-trx-commit=0',
];

async function startDatabase(folder) {
  const socket = join(folder, 'db.sock');
  const options = [...databaseOptions(folder), '--skip-networking', `--socket=${socket}`];
  const server = spawn('/usr/sbin/mariadbd', options, { stdio: 'ignore' });
  while (!existsSync(socket) && server.exitCode === null) await sleep(100);
  return server;
}

function configure(folder, url) {
  const constants = {
    DB_NAME: 'test',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${join(folder, 'db.sock')}`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: url,
    WP_SITEURL: url,
    FS_METHOD: 'direct',
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: join(folder, 'debug.log'),
  };
  const defines = Object.entries(constants).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  const file = join(folder, ROOT, 'wp-config.php');
  rmSync(file, { force: true });
  writeFileSync(
    file,
    `<?php ${defines.join('')} $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );
}

/** Each run of PHP finds WordPress compiled by the one before. */
const phpOptions = (folder) => ['-dopcache.enable_cli=1', `-dopcache.file_cache=${folder}`];

/** Runs PHP inside WordPress, with `$input`, and gives what it returns. */
const runPhp = (folder, code, input = null, before = '') =>
  JSON.parse(
    run('php', phpOptions(folder), {
      cwd: join(folder, ROOT),
      env: { ...process.env, INPUT: JSON.stringify(input) },
      input: `<?php ${before} require 'wp-load.php'; require_once ABSPATH . 'wp-admin/includes/admin.php';
        echo json_encode((function ($input) { ${code} })(json_decode(getenv('INPUT'), true)));`,
    }),
  );

async function install(folder) {
  unpack(folder);
  run('mariadb-install-db', [...databaseOptions(folder), '--auth-root-authentication-method=normal']);
  const database = await startDatabase(folder);
  configure(folder, 'http://127.0.0.1');
  try {
    runPhp(
      folder,
      `require ABSPATH . 'wp-admin/includes/upgrade.php';
      add_filter('pre_http_request', fn () => new WP_Error('offline'));
      wp_install('Test site', 'admin', 'admin@example.invalid', false, '', 'admin');
      wp_insert_user(['user_login' => 'author', 'user_pass' => 'author', 'role' => 'author']);
      switch_theme('twentytwentyfive');
      // Avatars and the editor's welcome would be fetched from other hosts.
      update_option('show_avatars', 0);
      foreach (get_users() as $user)
        update_user_meta($user->ID, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false], 'core/edit-site' => ['welcomeGuide' => false, 'welcomeGuideStyles' => false], '_modified' => gmdate('c')]);`,
      null,
      "define('WP_INSTALLING', true); function wp_new_blog_notification() {}",
    );
    runPhp(
      folder,
      `// A first visit would make the menu, and the stored posts name the IDs that photos get after it.
      WP_Navigation_Fallback::get_fallback();
      foreach ($input as $file) {
        copy($file, $copy = wp_tempnam());
        media_handle_sideload(['name' => basename($file), 'tmp_name' => $copy], 0, null, ['post_excerpt' => 'Of ' . basename($file)]);
      }`,
      PHOTOS.map((name) => join(CHECKOUT, `photos/${name}.jpg`)),
    );
  } finally {
    database.kill();
    await once(database, 'exit');
  }
}

/** A fresh site, which is installed once and copied for each file of tests. Its uploads lie in the folder of the month. */
async function installedSite() {
  const month = new Date().toISOString().slice(0, 7);
  const recipe = createHash('md5')
    .update(readFileSync(import.meta.filename))
    .digest('hex');
  const folder = join(tmpdir(), `image-slider-wordpress-${SUITE}-${month}-${recipe}`);
  if (!existsSync(folder)) {
    const unfinished = mkdtempSync(`${folder}-`);
    await install(unfinished);
    renameSync(unfinished, folder);
  }
  return folder;
}

/** Its users are `admin` and `author`, each with its name for a password. Its library has four photos. */
export async function startWordPress() {
  const original = await installedSite();
  const folder = mkdtempSync(join(tmpdir(), 'image-slider-wordpress-'));
  // Links serve for WordPress's own files, which no test changes.
  run('cp', ['-al', join(original, 'usr'), folder]);
  run('cp', ['-a', join(original, 'db'), folder]);
  const database = await startDatabase(folder);
  const url = `http://127.0.0.1:${await freePort()}`;
  const [root, log] = [join(folder, ROOT), join(folder, 'debug.log')];
  configure(folder, url);
  const router = join(import.meta.dirname, 'router.php');
  const web = spawn('php', [...phpOptions(folder), '-S', new URL(url).host, '-t', root, router], {
    stdio: 'ignore',
  });
  await untilItAnswers(url);
  function stop() {
    web.kill();
    database.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  const logged = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
  return { url, root, log, logged, php: (code, input) => runPhp(folder, code, input), stop };
}
