// Runs in the browser. Each engine plays the lines from the docs, and every frame of the walk that it draws is compared
// with the same frame of the plain grid, laid with its pivot where the lines put the creature.
const SIDE = 200;
const [X, Y] = [100, 150];
const AsyncFunction = (async () => {}).constructor;

function require(truth, what) {
  if (!truth) throw new Error(what);
}

function pixels(draw) {
  const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
  context.fillRect(0, 0, SIDE, SIDE);
  draw(context);
  return context.getImageData(0, 0, SIDE, SIDE).data;
}

async function expectedWalk() {
  const json = await (await fetch('/grid/fox.json')).json();
  const image = await createImageBitmap(await (await fetch('/grid/fox.png')).blob());
  const {from, to} = json.meta.frameTags.find(tag => tag.name === 'walk');
  const {pivot} = json.meta.slices[0].keys[0];
  return json.frames.slice(from, to + 1).map(({frame: {x, y, w, h}, duration}) => ({
    duration,
    pixels: pixels(context => context.drawImage(image, x, y, w, h, X - pivot.x, Y - pivot.y, w, h)),
  }));
}

function compare(canvas, duration, expected, index) {
  const shown = pixels(context => context.drawImage(canvas, 0, 0));
  require(shown.some((value, i) => i % 4 < 3 && value > 0), `frame ${index} is blank`);
  require(shown.every((value, i) => value === expected.pixels[i]), `frame ${index} differs from the sheet`);
  require(duration === expected.duration, `frame ${index} lasts ${duration}, not ${expected.duration}`);
}

async function checkPixi([lines]) {
  const app = new PIXI.Application();
  await app.init({width: SIDE, height: SIDE, preference: 'webgl', preserveDrawingBuffer: true});
  PIXI.TextureSource.defaultOptions.scaleMode = 'nearest';
  const {fox, sheet} = await new AsyncFunction('app', `${lines}; return {fox, sheet};`)(app);
  const wolf = await PIXI.Assets.load({src: '/other/wolf.json', data: {cachePrefix: 'wolf'}});
  require(wolf.animations.idle[0].source !== sheet.animations.idle[0].source, 'two creatures share an idle');
  const walk = await expectedWalk();
  require(fox.playing && fox.totalFrames === walk.length, `the walk has ${fox.totalFrames} frames`);
  walk.forEach((expected, i) => {
    fox.gotoAndStop(i);
    app.render();
    compare(app.canvas, fox._durations[i], expected, i);
  });
  return `PixiJS ${PIXI.VERSION}: ${walk.length} frames from ${1 + sheet.linkedSheets.length} page(s)`;
}

async function checkPhaser([preload, create]) {
  const further = (await (await fetch('fox.json')).json()).meta.related_multi_packs ?? [];
  const scene = await new Promise(ready => new Phaser.Game({
    type: Phaser.WEBGL, width: SIDE, height: SIDE, pixelArt: true, preserveDrawingBuffer: true, banner: false,
    audio: {noAudio: true},
    scene: {
      preload() {
        new Function(preload).call(this);
        further.forEach(page => this.load.aseprite(page, page.replace(/json$/, 'png'), page));
        ['wolf', 'elk', 'owl'].forEach(key => this.load.aseprite(key, `/other/${key}.png`, `/other/${key}.json`));
      },
      create() {
        ready(this);
      },
    },
  }));
  const wolf = scene.add.sprite(-500, 0, 'wolf', '0');
  wolf.anims.createFromAseprite('wolf');
  const fox = new Function(`${create}; return fox;`).call(scene);
  further.forEach(page => fox.anims.createFromAseprite(page));
  require(wolf.play('idle').texture.key === 'wolf' && fox.play('idle').texture.key === 'fox', 'two idles collide');
  for (const key of ['elk', 'owl']) {
    scene.anims.createFromAseprite(key);
    require(scene.anims.get(`${key}-idle`).frames[0].textureKey === key, 'two idles with prefixes collide');
  }

  const walk = await expectedWalk();
  const {frames} = fox.play('walk').anims.currentAnim;
  require(frames.length === walk.length, `the walk has ${frames.length} frames`);
  for (const [i, expected] of walk.entries()) {
    fox.anims.pause(frames[i]);
    await new Promise(drawn => scene.game.events.once('postrender', drawn));
    compare(scene.game.canvas, frames[i].duration, expected, i);
  }
  return `Phaser ${Phaser.VERSION}: ${walk.length} frames from ${1 + further.length} page(s)`;
}
