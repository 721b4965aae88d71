import { table } from '../tables.js';

/** The emoji in commonest use, without skin tones, joiners and variation selectors. */
export const emojiName =
  table(`😀,😃,😄,😁 grinning face; 😆 laughing face; 😅 nervous laugh; 🤣 rolling on the floor laughing;
  😂 tears of joy; 🙂,😊,☺ smiling face; 🙃 upside down face; 😉 winking face; 😇 angel face; 🥰 face with hearts;
  😍 heart eyes; 🤩 star eyes; 😘 blowing a kiss; 😋 yum; 😛,😜,😝 tongue out; 🤗 hug; 🤔 thinking face; 😐,😑 neutral face;
  😏 smirk; 😒 unamused face; 🙄 rolling eyes; 😬 grimace; 😌 relieved face; 😔,😞 sad face; 😴 sleeping face;
  😷 masked face; 🤒 sick face; 🤢,🤮 nauseated face; 🥵 hot face; 🥶 cold face; 🤯 exploding head; 🥳 party face;
  😎 face with sunglasses; 🤓 nerd face; 😕 confused face; 😟 worried face; 🙁,☹ frowning face; 😮,😲 surprised face;
  😳 flushed face; 🥺 pleading face; 😢 crying face; 😭 sobbing face; 😱 screaming face; 😩,😫 weary face;
  😠,😡,😤 angry face; 😈 devil face; 💀,☠ skull; 💩 pile of poo; 🤡 clown; 👻 ghost; 👽 alien; 🤖 robot; 🙈 see no evil;
  ❤,♥ red heart; 🧡 orange heart; 💛 yellow heart; 💚 green heart; 💙 blue heart; 💜 purple heart; 🖤 black heart;
  🤍 white heart; 💔 broken heart; 💕,💞 two hearts; 💖 sparkling heart; ❤🔥 heart on fire; 💋 kiss; 💯 hundred points;
  💥 explosion; 👋 waving hand; ✋ raised hand; 👌 okay hand; ✌ victory hand; 🤞 crossed fingers; 👈 pointing left;
  👉 pointing right; 👆,☝ pointing up; 👇 pointing down; 👍 thumbs up; 👎 thumbs down; ✊,👊 fist; 👏 clapping hands;
  🙌 raised hands; 🤝 handshake; 🙏 folded hands; 💪 flexed arm; 👀 eyes; 🧠 brain; 👶 baby; 👨 man; 👩 woman;
  🤦,🤦♂,🤦♀ face palm; 🤷,🤷♂,🤷♀ shrug; 👨🍳,👩🍳,🧑🍳 cook; 👨💻,👩💻,🧑💻 programmer; 👨🔬,👩🔬,🧑🔬 scientist;
  👨🏫,👩🏫,🧑🏫 teacher; 👨🚀,👩🚀,🧑🚀 astronaut; 👪,👨👩👧,👨👩👦,👨👩👧👦 family; 🎅 Santa Claus; 🏃,🏃♂,🏃♀ runner; 💃 dancer;
  🐶,🐕 dog; 🐱,🐈 cat; 🐭 mouse; 🐰 rabbit; 🦊 fox; 🐻 bear; 🐼 panda; 🦁 lion; 🐷 pig; 🐸 frog; 🐵 monkey; 🐦 bird;
  🐴 horse; 🦄 unicorn; 🐝 bee; 🐛 bug; 🦋 butterfly; 🐍 snake; 🐢 turtle; 🐟 fish; 🐐 goat; 🌹 rose; 🌸 blossom;
  💐 bouquet; 🌱 seedling; 🌳 tree; 🍀 four leaf clover; 🍎 apple; 🍌 banana; 🍓 strawberry; 🥑 avocado; 🍕 pizza;
  🍔 hamburger; 🌮 taco; 🍿 popcorn; 🍦 ice cream; 🍪 cookie; 🎂 birthday cake; 🍰 cake; ☕ coffee; 🍷 wine; 🍺,🍻 beer;
  🥂 clinking glasses; 🌍,🌎,🌏 globe; 🏠 house; 🚗 car; 🚌 bus; 🚲 bicycle; ✈ airplane; 🚀 rocket; 🚨 siren; ⏰ alarm clock;
  ☀,🌞 sun; 🌙 moon; ⭐,🌟,★ star; ☁ cloud; 🌧 rain; 🌈 rainbow; ⚡ lightning; ❄ snowflake; 🔥 fire; 💧 droplet; 🌊 wave;
  🎃 pumpkin; 🎄 Christmas tree; ✨ sparkles; 🎈 balloon; 🎉,🎊 party popper; 🎁 gift; 🏆 trophy; 🥇 gold medal;
  ⚽ soccer ball; 🏀 basketball; 🎯 bullseye; 🎮 video game; 🎵,🎶 music; 🎤 microphone; 🎸 guitar; 📱 mobile phone;
  ☎,📞 telephone; 💻 laptop; 📷,📸 camera; 💡 light bulb; 📚 books; 💰 money bag; ✉,📧 envelope; 📦 package; 📝 memo;
  📅 calendar; 📈 rising chart; 📉 falling chart; 📌,📍 pin; 🔒 lock; 🔑 key; 🔔 bell; 🔍 magnifying glass; 👑 crown;
  💎 gem; ⚠ warning; 🚫,⛔ prohibited; ✅,✔,✓,☑ check mark; ❌,✗,✖ cross mark; ❓ question mark; ❗ exclamation mark;
  ➡ right arrow; ⬅ left arrow; ⬆ up arrow; ⬇ down arrow; ♻ recycling; 🚩 red flag; 🏳🌈 rainbow flag;
  🇺🇸 American flag; 🇬🇧 British flag; 🇨🇦 Canadian flag; 🇦🇺 Australian flag; 🇮🇪 Irish flag; 🇮🇳 Indian flag;
  🇫🇷 French flag; 🇩🇪 German flag; 🇮🇹 Italian flag; 🇪🇸 Spanish flag; 🇯🇵 Japanese flag; 🇨🇳 Chinese flag;
  🇧🇷 Brazilian flag; 🇲🇽 Mexican flag; 🇺🇦 Ukrainian flag; 🇪🇺 European flag`);
