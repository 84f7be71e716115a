lab09_outpost --antialiasing multisample --size 816x459 --out outpost.png
lab09_outpost --antialiasing multisample --size 816x459 --do 'key n' --out outpost-night.png
lab09_outpost --antialiasing multisample --size 560x315 --do 'key n; key v; wait 18' --out outpost-garage.png
lab09_outpost --antialiasing multisample --size 560x315 --do 'key r; key g; key v; wait 12' --out outpost-rain.png
