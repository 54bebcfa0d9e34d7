package org.sparsistent.report.internal.layout;

/**
 * Places in the plane, with y running down. The unit is the least distance between two nodes.
 *
 * @param x each point's first coordinate; NaN for a node without a place
 * @param y each point's second coordinate
 */
public record Points(double[] x, double[] y) {
    /**
     * The least upright rectangle around some points.
     *
     * @param left its least x
     * @param top its least y
     * @param width its extent in x
     * @param height its extent in y
     */
    public record Bounds(double left, double top, double width, double height) {
        /** The x of its middle. */
        public double middleX() {
            return left + width / 2;
        }

        /** The y of its middle. */
        public double middleY() {
            return top + height / 2;
        }
    }

    /** So many points at the origin. */
    public Points(int size) {
        this(new double[size], new double[size]);
    }

    /** The number of points. */
    public int size() {
        return x.length;
    }

    /** Whether a node has a place. */
    public boolean has(int node) {
        return !Double.isNaN(x[node]);
    }

    /** The bounds of the points that have a place; at the origin if none has. */
    public Bounds bounds() {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (int i = 0; i < size(); i++) {
            if (has(i)) {
                left = Math.min(left, x[i]);
                right = Math.max(right, x[i]);
                top = Math.min(top, y[i]);
                bottom = Math.max(bottom, y[i]);
            }
        }
        return left > right ? new Bounds(0, 0, 0, 0) : new Bounds(left, top, right - left, bottom - top);
    }

    /** Takes the points of a part, moved by (dx, dy), as those of {@code nodes}. */
    public void put(int[] nodes, Points part, double dx, double dy) {
        for (int i = 0; i < nodes.length; i++) {
            x[nodes[i]] = part.x[i] + dx;
            y[nodes[i]] = part.y[i] + dy;
        }
    }

    /** The length of a vector, to the same bits on every machine. */
    public static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Adds a vector to the point i, and takes it from the point j. */
    public void addOpposite(int i, int j, double dx, double dy) {
        x[i] += dx;
        y[i] += dy;
        x[j] -= dx;
        y[j] -= dy;
    }

    /** Moves the mean to the origin. */
    void centre() {
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < size(); i++) {
            sumX += x[i];
            sumY += y[i];
        }
        for (int i = 0; i < size(); i++) {
            x[i] -= sumX / size();
            y[i] -= sumY / size();
        }
    }

    /** Turns the points about the origin, and multiplies their distances by a factor. */
    void turn(double angle, double factor) {
        double cos = factor * StrictMath.cos(angle);
        double sin = factor * StrictMath.sin(angle);
        for (int i = 0; i < size(); i++) {
            double turnedX = cos * x[i] - sin * y[i];
            y[i] = sin * x[i] + cos * y[i];
            x[i] = turnedX;
        }
    }

    /** Centres the points and lays their principal axis level. */
    void level() {
        centre();
        double difference = 0;
        double product = 0;
        for (int i = 0; i < size(); i++) {
            difference += x[i] * x[i] - y[i] * y[i];
            product += 2 * x[i] * y[i];
        }
        turn(-StrictMath.atan2(product, difference) / 2, 1);
    }

    /** The greatest distance from the origin. */
    double radius() {
        double radius = 0;
        for (int i = 0; i < size(); i++) {
            radius = Math.max(radius, length(x[i], y[i]));
        }
        return radius;
    }
}
