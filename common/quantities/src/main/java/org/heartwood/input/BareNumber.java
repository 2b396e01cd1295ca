package org.heartwood.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a record with a {@code value}: a bare number may stand for it, and a missing {@code unit} is the one named. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface BareNumber {
    /** The label of the method's natural unit; empty when the record has no unit. */
    String unit() default "";
}
