// Loads fresh sprite sheets in the real Phaser and PixiJS, with the lines that docs/exports.md gives.
// It needs Chromium on the PATH, or named by CHROMIUM. BESTIARY names another launcher than ./bestiary.
import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {createServer} from 'node:http';
import {tmpdir} from 'node:os';
import {delimiter, extname, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {chromium} from 'playwright-core';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const TYPES = {'.json': 'application/json', '.png': 'image/png'};
// Phaser cannot join a clip that is split between pages.
const ENGINES = [
  {script: 'phaser3/dist/phaser.min.js', heading: 'Phaser', check: 'checkPhaser', layouts: ['grid', 'pages']},
  {script: 'phaser4/dist/phaser.min.js', heading: 'Phaser', check: 'checkPhaser', layouts: ['grid', 'pages']},
  {script: 'pixi.js/dist/pixi.min.js', heading: 'PixiJS', check: 'checkPixi', layouts: ['grid', 'pages', 'split']},
];

function snippets(heading) {
  const section = readFileSync(here('../../docs/exports.md'), 'utf8').split(`### ${heading}\n`)[1].split('\n#')[0];
  return [...section.matchAll(/```js\n(.*?)```/gs)].map(match => match[1]);
}

function drawSheets(folder) {
  ['grid', 'pages', 'split', 'other'].forEach(name => mkdirSync(join(folder, name)));
  const sprites = (out, options) => execFileSync(
      process.env.BESTIARY ?? here('../../bestiary'),
      ['sprites', '--style', 'pixel', '--size', '64', '--fps', '2', '--out', join(folder, out), ...options.split(' ')],
      {stdio: 'pipe'});
  const fox = '--seed fox --clip idle,walk,jump,attack,die,sit';
  sprites('grid/fox.png', fox);
  sprites('pages/fox.png', `${fox} --page 256`);
  sprites('split/fox.png', `${fox} --page 100`);
  sprites('other/wolf.png', '--seed wolf --clip idle');
  ['elk', 'owl'].forEach(name => sprites(`other/${name}.png`, `--seed ${name} --clip idle --prefix ${name}-`));
}

const executablePath = process.env.CHROMIUM
    ?? process.env.PATH.split(delimiter).map(folder => join(folder, 'chromium')).find(existsSync);
if (!executablePath) throw new Error('chromium is not on the PATH; install it, or name a browser in CHROMIUM');

const folder = mkdtempSync(join(tmpdir(), 'sheets-'));
const server = createServer((request, response) => {
  const file = join(folder, new URL(request.url, 'http://localhost').pathname);
  const type = TYPES[extname(file)];
  response.writeHead(type && !existsSync(file) ? 404 : 200, {'Content-Type': type ?? 'text/html'});
  response.end(type && existsSync(file) ? readFileSync(file) : '<!doctype html><body>');
});
await new Promise(listening => server.listen(0, '127.0.0.1', listening));
const browser = await chromium.launch({
  executablePath,
  args: ['--enable-unsafe-swiftshader', '--disable-background-networking', '--disable-component-update'],
});
try {
  drawSheets(folder);
  for (const engine of ENGINES) {
    for (const layout of engine.layouts) {
      const page = await browser.newPage();
      const warnings = [];
      page.on('console', message => /already|PixiJS Warning/.test(message.text()) && warnings.push(message.text()));
      await page.goto(`http://127.0.0.1:${server.address().port}/${layout}/`);
      await page.addScriptTag({path: here(`node_modules/${engine.script}`)});
      await page.addScriptTag({path: here('page.js')});
      const report = await page.evaluate(([check, lines]) => window[check](lines), [engine.check, snippets(engine.heading)]);
      if (warnings.length > 0) throw new Error(`${report}, but it warned: ${warnings[0]}`);
      console.log(`${layout}: ${report}`);
      await page.close();
    }
  }
} finally {
  await browser.close();
  server.close();
  rmSync(folder, {recursive: true});
}
