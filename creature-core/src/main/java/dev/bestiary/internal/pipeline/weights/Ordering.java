package dev.bestiary.internal.pipeline.weights;

import dev.bestiary.internal.pipeline.mesh.Patch;
import java.util.Arrays;

/**
 * Numbers a mesh's vertices so that neighbours get near numbers: the reverse of the order in Cuthill and McKee,
 * "Reducing the Bandwidth of Sparse Symmetric Matrices".
 */
final class Ordering {
    private Ordering() {}

    /** Returns the new number of each vertex. */
    static int[] narrow(Patch patch) {
        int[] triangles = patch.triangles();
        // The corners at each vertex, as linked lists.
        int[] firstCorner = new int[patch.size()];
        int[] nextCorner = new int[triangles.length];
        Arrays.fill(firstCorner, -1);
        for (int corner = 0; corner < triangles.length; corner++) {
            nextCorner[corner] = firstCorner[triangles[corner]];
            firstCorner[triangles[corner]] = corner;
        }
        int[] numbers = new int[patch.size()];
        int[] queue = new int[patch.size()];
        int[] sweep = new int[patch.size()];
        int done = 0;
        for (int seed = 0; seed < patch.size(); seed++) {
            if (sweep[seed] != 0) {
                continue;
            }
            // The first sweep finds a far end of the piece, and the second starts there, which keeps its front short.
            int start = seed;
            int end = done;
            for (int pass = 1; pass <= 2; pass++) {
                end = done;
                queue[end++] = start;
                sweep[start] = pass;
                for (int head = done; head < end; head++) {
                    for (int corner = firstCorner[queue[head]]; corner >= 0; corner = nextCorner[corner]) {
                        int side = corner % 3;
                        int ahead = triangles[side == 2 ? corner - 2 : corner + 1];
                        int behind = triangles[side == 0 ? corner + 2 : corner - 1];
                        if (sweep[ahead] != pass) {
                            sweep[ahead] = pass;
                            queue[end++] = ahead;
                        }
                        if (sweep[behind] != pass) {
                            sweep[behind] = pass;
                            queue[end++] = behind;
                        }
                    }
                }
                start = queue[end - 1];
            }
            done = end;
        }
        for (int i = 0; i < queue.length; i++) {
            numbers[queue[i]] = queue.length - 1 - i;
        }
        return numbers;
    }
}
