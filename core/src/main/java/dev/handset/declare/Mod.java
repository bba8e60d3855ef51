package dev.handset.declare;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class whose {@link Setting} fields are a mod's settings. {@link Annotated#register} reads it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Mod {
    /** Names the depot and its file. */
    String guid();

    String name();

    String version() default "";

    String author() default "";
}
