lab09_effects --antialiasing multisample --size 720x405 --do 'key 2' --out effects.png
lab09_effects --antialiasing multisample --size 480x360 --out effects-on.png
lab09_effects --antialiasing multisample --size 480x360 --do 'key s; key b; key h' --out effects-off.png
