package dev.orecord.benchmarks.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;

/** Makes the workloads' objects. */
final class Values {
    private static final int[] ALPHABETS = {'a', 0xe0, 0x430, 0x4e00};

    private final Random random = new Random(1);

    Flat flat(boolean international) {
        Flat flat = new Flat();
        flat.id = random.nextInt(10_000_000);
        flat.name = international ? text(10) : word() + " " + word();
        flat.email = international ? text(40) : word() + "@" + word() + ".org";
        flat.city = international ? text(8) : word();
        flat.age = 18 + random.nextInt(70);
        flat.active = random.nextBoolean();
        flat.score = random.nextDouble();
        flat.created = 1_700_000_000_000L + random.nextInt(Integer.MAX_VALUE);
        return flat;
    }

    MediaContent mediaContent() {
        Media media = new Media();
        media.uri = uri(".mpg");
        media.title = word() + " " + word();
        media.width = 320 << random.nextInt(3);
        media.height = 240 << random.nextInt(3);
        media.format = "video/" + word();
        media.duration = random.nextInt(20_000_000);
        media.size = random.nextInt(Integer.MAX_VALUE);
        media.bitrate = 1 << (16 + random.nextInt(4));
        media.persons = new ArrayList<>(List.of(word() + " " + word(), word() + " " + word()));
        media.player = random.nextBoolean() ? Media.Player.JAVA : Media.Player.FLASH;
        if (random.nextInt(4) == 0) {
            media.copyright = word();
        }
        MediaContent content = new MediaContent();
        content.media = media;
        content.images = new ArrayList<>(List.of(image(Image.Size.LARGE), image(Image.Size.SMALL)));
        return content;
    }

    private Image image(Image.Size size) {
        Image image = new Image();
        image.uri = uri(".jpg");
        if (random.nextInt(4) != 0) {
            image.title = word() + " " + word();
        }
        image.width = 100 + random.nextInt(2000);
        image.height = 100 + random.nextInt(2000);
        image.size = size;
        return image;
    }

    Wide wide() {
        Wide wide = new Wide();
        for (java.lang.reflect.Field field : Wide.class.getFields()) {
            try {
                field.set(
                        wide,
                        switch (field.getType().getSimpleName()) {
                            case "int" -> (Object) random.nextInt(1_000_000);
                            case "long" -> (Object) random.nextLong(1L << 40);
                            case "double" -> (Object) random.nextDouble();
                            case "boolean" -> (Object) random.nextBoolean();
                            default -> word();
                        });
            } catch (IllegalAccessException e) {
                throw new LinkageError(field.toString(), e);
            }
        }
        return wide;
    }

    Numbers numbers() {
        Numbers numbers = new Numbers();
        numbers.ints = random.ints(1000, 0, 1_000_000).toArray();
        numbers.longs = random.longs(1000, 0, 1L << 40).toArray();
        numbers.doubles = random.doubles(1000).toArray();
        numbers.list = new ArrayList<>(random.ints(1000, 0, 1_000_000).boxed().toList());
        numbers.counts = new HashMap<>();
        for (int i = 0; i < 100; i++) {
            numbers.counts.put(word() + i, random.nextLong(1_000_000));
        }
        return numbers;
    }

    private String uri(String suffix) {
        return "https://" + word() + ".org/" + word() + "/" + word() + suffix;
    }

    private String word() {
        return letters('a', 3 + random.nextInt(7));
    }

    private String text(int length) {
        int alphabet = ALPHABETS[1 + random.nextInt(3)];
        return letters(alphabet, length / 2) + " " + letters(ALPHABETS[random.nextInt(2) == 0 ? 0 : 1], 3) + " "
                + letters(alphabet, 1 + random.nextInt(length));
    }

    private String letters(int first, int count) {
        return random.ints(count, first, first + 23)
                .mapToObj(Character::toString)
                .collect(joining());
    }
}
