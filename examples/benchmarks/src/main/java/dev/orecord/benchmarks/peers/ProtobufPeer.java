package dev.orecord.benchmarks.peers;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.Image;
import dev.orecord.benchmarks.model.Media;
import dev.orecord.benchmarks.model.MediaContent;
import dev.orecord.benchmarks.model.Numbers;
import dev.orecord.benchmarks.model.Wide;
import dev.orecord.benchmarks.proto.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/** protobuf-java's generated messages, copied from and to the same objects as the others use. */
@SuppressWarnings("EnumOrdinal")
record ProtobufPeer<T, M extends MessageLite>(Class<T> type, Parser<M> parser, Function<T, M> to, Function<M, T> from)
        implements Contender {
    private static final List<Image.Size> SIZES = List.of(Image.Size.values());
    private static final List<Media.Player> PLAYERS = List.of(Media.Player.values());

    static Contender of(Class<?> type) {
        if (type == Flat.class) {
            return new ProtobufPeer<>(Flat.class, Messages.Flat.parser(), ProtobufPeer::message, ProtobufPeer::flat);
        } else if (type == MediaContent.class) {
            return new ProtobufPeer<>(
                    MediaContent.class, Messages.MediaContent.parser(), ProtobufPeer::message, ProtobufPeer::content);
        } else if (type == Wide.class) {
            return new ProtobufPeer<>(
                    Wide.class, Messages.Wide.parser(), WideMessages::toMessage, WideMessages::fromMessage);
        }
        return new ProtobufPeer<>(
                Numbers.class, Messages.Numbers.parser(), ProtobufPeer::message, ProtobufPeer::numbers);
    }

    @Override
    public byte[] write(Object value) {
        return to.apply(type.cast(value)).toByteArray();
    }

    @Override
    public Object read(byte[] bytes) throws InvalidProtocolBufferException {
        return from.apply(parser.parseFrom(bytes));
    }

    private static Messages.Flat message(Flat f) {
        return Messages.Flat.newBuilder()
                .setId(f.id)
                .setName(f.name)
                .setEmail(f.email)
                .setCity(f.city)
                .setAge(f.age)
                .setActive(f.active)
                .setScore(f.score)
                .setCreated(f.created)
                .build();
    }

    private static Flat flat(Messages.Flat m) {
        Flat f = new Flat();
        f.id = m.getId();
        f.name = m.getName();
        f.email = m.getEmail();
        f.city = m.getCity();
        f.age = m.getAge();
        f.active = m.getActive();
        f.score = m.getScore();
        f.created = m.getCreated();
        return f;
    }

    private static Messages.MediaContent message(MediaContent content) {
        Media m = content.media;
        Messages.Media.Builder media = Messages.Media.newBuilder()
                .setUri(m.uri)
                .setTitle(m.title)
                .setWidth(m.width)
                .setHeight(m.height)
                .setFormat(m.format)
                .setDuration(m.duration)
                .setSize(m.size)
                .setBitrate(m.bitrate)
                .addAllPersons(m.persons)
                .setPlayer(m.player.ordinal());
        if (m.copyright != null) {
            media.setCopyright(m.copyright);
        }
        Messages.MediaContent.Builder message =
                Messages.MediaContent.newBuilder().setMedia(media);
        for (Image i : content.images) {
            Messages.Image.Builder image = Messages.Image.newBuilder()
                    .setUri(i.uri)
                    .setWidth(i.width)
                    .setHeight(i.height)
                    .setSize(i.size.ordinal());
            message.addImages(i.title == null ? image : image.setTitle(i.title));
        }
        return message.build();
    }

    private static MediaContent content(Messages.MediaContent message) {
        Messages.Media m = message.getMedia();
        Media media = new Media();
        media.uri = m.getUri();
        media.title = m.getTitle();
        media.width = m.getWidth();
        media.height = m.getHeight();
        media.format = m.getFormat();
        media.duration = m.getDuration();
        media.size = m.getSize();
        media.bitrate = m.getBitrate();
        media.persons = new ArrayList<>(m.getPersonsList());
        media.player = PLAYERS.get(m.getPlayer());
        if (m.hasCopyright()) {
            media.copyright = m.getCopyright();
        }
        MediaContent content = new MediaContent();
        content.media = media;
        content.images = new ArrayList<>(message.getImagesCount());
        for (Messages.Image i : message.getImagesList()) {
            Image image = new Image();
            image.uri = i.getUri();
            if (i.hasTitle()) {
                image.title = i.getTitle();
            }
            image.width = i.getWidth();
            image.height = i.getHeight();
            image.size = SIZES.get(i.getSize());
            content.images.add(image);
        }
        return content;
    }

    private static Messages.Numbers message(Numbers n) {
        Messages.Numbers.Builder message = Messages.Numbers.newBuilder();
        Arrays.stream(n.ints).forEach(message::addInts);
        Arrays.stream(n.longs).forEach(message::addLongs);
        Arrays.stream(n.doubles).forEach(message::addDoubles);
        return message.addAllList(n.list).putAllCounts(n.counts).build();
    }

    private static Numbers numbers(Messages.Numbers m) {
        Numbers n = new Numbers();
        n.ints = new int[m.getIntsCount()];
        n.longs = new long[m.getLongsCount()];
        n.doubles = new double[m.getDoublesCount()];
        Arrays.setAll(n.ints, m::getInts);
        Arrays.setAll(n.longs, m::getLongs);
        Arrays.setAll(n.doubles, m::getDoubles);
        n.list = new ArrayList<>(m.getListList());
        n.counts = new HashMap<>(m.getCountsMap());
        return n;
    }
}
