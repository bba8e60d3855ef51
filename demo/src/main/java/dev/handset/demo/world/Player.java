package dev.handset.demo.world;

/** The character that the keys steer. */
public final class Player extends Body {
    private static final float SPRINT_FACTOR = 1.8f;

    private float speed = 3;
    private boolean canSprint = true;
    private int tint = 0xffe8553f;
    private String name = "Player";
    private float wishForward;
    private float wishRight;
    private boolean wishSprint;

    Player(float x, float z) {
        super(x, z, (float) Math.PI);
    }

    /** Metres a second when walking. */
    public float speed() {
        return speed;
    }

    public void setSpeed(float speed) {
        this.speed = speed;
    }

    public void setCanSprint(boolean canSprint) {
        this.canSprint = canSprint;
    }

    /** The coat's colour, as ARGB. */
    public int tint() {
        return tint;
    }

    public void setTint(int argb) {
        this.tint = argb;
    }

    public String name() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    /** Sets where the player wants to go, as the camera sees it; each of the two is -1, 0 or 1. */
    public void steer(float forward, float right, boolean sprint) {
        wishForward = forward;
        wishRight = right;
        wishSprint = sprint;
    }

    /** Whether a direction is held, even against a wall. */
    public boolean walking() {
        return wishForward != 0 || wishRight != 0;
    }

    void move(float seconds, float cameraYaw) {
        if (!walking()) {
            rest(seconds);
            return;
        }
        float metres = speed * (wishSprint && canSprint ? SPRINT_FACTOR : 1) * seconds;
        double direction = cameraYaw + Math.atan2(-wishRight, wishForward);
        walk((float) Math.sin(direction) * metres, (float) Math.cos(direction) * metres, seconds);
    }
}
