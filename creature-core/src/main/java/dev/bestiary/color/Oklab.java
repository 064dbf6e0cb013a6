package dev.bestiary.color;

import dev.bestiary.internal.util.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Björn Ottosson's OKLab space, and the way to and from sRGB. */
record Oklab(double lightness, double a, double b) {
    private static final int GAMUT_BISECTIONS = 12;

    /** The linear light of each sRGB byte. */
    private static final double[] LINEAR =
            IntStream.range(0, 256).mapToDouble(i -> decode(i / 255.0)).toArray();

    /** The linear light at which each sRGB byte gives way to the next. */
    private static final double[] STEPS =
            IntStream.range(0, 255).mapToDouble(i -> decode((i + 0.5) / 255)).toArray();

    static Oklab of(Color color) {
        double red = LINEAR[color.rgb() >> 16];
        double green = LINEAR[color.rgb() >> 8 & 0xFF];
        double blue = LINEAR[color.rgb() & 0xFF];
        double l = StrictMath.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
        double m = StrictMath.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
        double s = StrictMath.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
        return new Oklab(
                0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
                1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
                0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s);
    }

    double chroma() {
        return Numbers.length(a, b);
    }

    double hue() {
        return (Math.toDegrees(StrictMath.atan2(b, a)) + 360) % 360;
    }

    Color toColor() {
        double[] light = linear(1);
        if (!inGamut(light)) {
            double fits = 0;
            double spills = 1;
            for (int i = 0; i < GAMUT_BISECTIONS; i++) {
                double middle = (fits + spills) / 2;
                if (inGamut(linear(middle))) {
                    fits = middle;
                } else {
                    spills = middle;
                }
            }
            light = linear(fits);
        }
        return new Color(encode(light[0]) << 16 | encode(light[1]) << 8 | encode(light[2]));
    }

    private double[] linear(double chromaShare) {
        double grey = Numbers.clamp(lightness, 0, 1);
        double l = cube(grey + chromaShare * (0.3963377774 * a + 0.2158037573 * b));
        double m = cube(grey - chromaShare * (0.1055613458 * a + 0.0638541728 * b));
        double s = cube(grey - chromaShare * (0.0894841775 * a + 1.2914855480 * b));
        return new double[] {
            4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
        };
    }

    private static boolean inGamut(double[] light) {
        for (double channel : light) {
            if (channel < -1e-4 || channel > 1 + 1e-4) {
                return false;
            }
        }
        return true;
    }

    private static double cube(double value) {
        return value * value * value;
    }

    private static double decode(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : StrictMath.pow((channel + 0.055) / 1.055, 2.4);
    }

    private static int encode(double light) {
        int found = Arrays.binarySearch(STEPS, light);
        return found >= 0 ? found : -found - 1;
    }
}
