package com.example.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tfci.config.Configuration;
import org.tfci.link.Providers;
import org.tfci.physical.Role;
import org.tfci.rrc.Change;
import org.tfci.rrc.RrcSession;

/** The frame clock. It plays one call, and exits with 1 if a frame or a block was lost. */
public final class Main {
    private Main() {}

    /** Takes the file of the call's RRC messages. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Give one file of RRC messages, such as calls/fdd.txt");
            System.exit(2);
        }
        List<Message> call = Message.readAll(Path.of(args[0]));
        Providers providers = Providers.load(); // whatever this deployment has on its path
        System.out.println("Modes installed: " + providers.modes());

        RrcSession rrc = providers.newRrcSession();
        int frame = call.get(0).frame();
        Configuration first = signal(rrc, call.get(0)).configuration();
        List<Direction> directions = List.of(
                new Direction(Role.UPLINK, providers, first, frame),
                new Direction(Role.DOWNLINK, providers, first, frame));

        for (Message message : call.subList(1, call.size())) {
            for (; frame < message.frame(); frame++) {
                for (Direction direction : directions) {
                    direction.tick(frame);
                }
            }
            Change change = signal(rrc, message);
            directions.forEach(direction -> direction.reconfigure(change));
        }

        directions.forEach(direction -> System.out.println(direction.summary()));
        if (!directions.stream().allMatch(Direction::lostNothing)) {
            System.err.println("Data was lost.");
            System.exit(1);
        }
        System.out.println("No frame was lost.");
    }

    private static Change signal(RrcSession rrc, Message message) {
        Change change = rrc.apply(message.channel(), message.pdu());
        System.out.printf("frame %4d  %s%n", message.frame(), change.message());
        return change;
    }
}
