// A throwaway WordPress on loopback. Debian 12's own is too old, so Debian 13's packages are unpacked.
import { execFileSync, spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, untilItAnswers } from '../../runner/ports.js';

const DOWNLOADS = join(tmpdir(), 'image-slider-wordpress-packages');
const PACKAGES = ['wordpress', 'wordpress-theme-twentytwentyfive'];

const run = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options });

function download() {
  const cwd = mkdtempSync(`${DOWNLOADS}-`);
  const [mirror] = run('apt-get', ['indextargets', '--format', '$(REPO_URI)', 'Label: Debian']).split('\n');
  mkdirSync(join(cwd, 'lists/partial'), { recursive: true });
  writeFileSync(
    join(cwd, 'sources.list'),
    `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror} trixie main`,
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
  for (const name of ['php', 'javascript', 'nodejs'])
    symlinkSync(`/usr/share/${name}`, join(folder, 'usr/share', name));
  const root = join(folder, 'usr/share/wordpress');
  for (const name of ['plugins', 'uploads', 'themes'])
    mkdirSync(join(root, 'wp-content', name), { recursive: true });
  return root;
}

async function startDatabase(folder) {
  const socket = join(folder, 'db.sock');
  const options = [
    '--no-defaults',
    `--datadir=${folder}/db`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=8M',
  ];
  run('mariadb-install-db', [...options, '--auth-root-authentication-method=normal']);
  const server = spawn('/usr/sbin/mariadbd', [...options, '--skip-networking', `--socket=${socket}`], {
    stdio: 'ignore',
  });
  while (!existsSync(socket) && server.exitCode === null) await sleep(100);
  return { server, socket };
}

/** Its users are `admin` and `author`, each with its name for a password. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'image-slider-wordpress-'));
  const root = unpack(folder);
  const database = await startDatabase(folder);
  const url = `http://127.0.0.1:${await freePort()}`;
  const log = join(folder, 'debug.log');
  const constants = {
    ...{
      DB_NAME: 'test',
      DB_USER: 'root',
      DB_PASSWORD: '',
      DB_HOST: `localhost:${database.socket}`,
      DB_CHARSET: 'utf8mb4',
    },
    ...{
      WP_HOME: url,
      WP_SITEURL: url,
      FS_METHOD: 'direct',
      WP_HTTP_BLOCK_EXTERNAL: true,
      DISABLE_WP_CRON: true,
    },
    ...{ WP_DEBUG: true, WP_DEBUG_DISPLAY: false, WP_DEBUG_LOG: log },
  };
  const defines = Object.entries(constants).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  rmSync(join(root, 'wp-config.php'), { force: true });
  writeFileSync(
    join(root, 'wp-config.php'),
    `<?php ${defines.join('')} $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );

  /** Runs PHP inside WordPress, with `$input`, and gives what it returns. */
  const php = (code, input = null, before = '') =>
    JSON.parse(
      run('php', [], {
        cwd: root,
        env: { ...process.env, INPUT: JSON.stringify(input) },
        input: `<?php ${before} require 'wp-load.php'; require_once ABSPATH . 'wp-admin/includes/admin.php';
          echo json_encode((function ($input) { ${code} })(json_decode(getenv('INPUT'), true)));`,
      }),
    );
  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
    add_filter('pre_http_request', fn () => new WP_Error('offline'));
    wp_install('Test site', 'admin', 'admin@example.invalid', false, '', 'admin');
    wp_insert_user(['user_login' => 'author', 'user_pass' => 'author', 'role' => 'author']);
    switch_theme('twentytwentyfive');
    // Avatars and the editor's welcome would be fetched from other hosts.
    update_option('show_avatars', 0);
    foreach (get_users() as $user)
      update_user_meta($user->ID, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false], '_modified' => gmdate('c')]);`,
    null,
    "define('WP_INSTALLING', true); function wp_new_blog_notification() {}",
  );
  const web = spawn('php', ['-d', 'opcache.enable_cli=1', '-S', new URL(url).host, '-t', root], {
    stdio: 'ignore',
  });
  await untilItAnswers(url);
  function stop() {
    web.kill();
    database.server.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  return { url, root, log, php, stop };
}
